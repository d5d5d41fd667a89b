@param String reason
<p data-refusal>${reason}</p>
