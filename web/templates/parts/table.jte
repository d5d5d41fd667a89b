<%-- A table that scrolls sideways on a narrow screen, also by keyboard. --%>
@param String label
@param gg.jte.Content content
<div class="scroll" role="region" aria-label="${label}" tabindex="0">
  <table>${content}</table>
</div>
