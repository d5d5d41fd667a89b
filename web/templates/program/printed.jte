<%-- What a program or a compiler printed, if anything. --%>
@param String title
@param String text
@param boolean open = true
@if(!text.isBlank())
  <details open="${open}">
    <summary>${title}</summary>
    <pre class="printed" tabindex="0">
${text}</pre>
  </details>
@endif
