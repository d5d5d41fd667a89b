<%-- A link into the manual, such as "formats#limits". It opens a new tab, so that a half-filled form stays. --%>
@param String topic
@param String label
<a class="help" href="/help/${topic}" target="_blank">${label}<span class="unseen"> (help, in a new tab)</span></a>
