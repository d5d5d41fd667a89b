<%-- One thing to enter on the other side. --%>
@param String label
@param String value
<div>
  <dt>${label}</dt>
  <dd><code>${value}</code> @template.parts.copy(value, "Copy")</dd>
</div>
