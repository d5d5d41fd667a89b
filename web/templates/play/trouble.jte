<%-- Where live.js says why the page no longer matches its form. --%>
<p class="trouble" role="status" data-trouble></p>
