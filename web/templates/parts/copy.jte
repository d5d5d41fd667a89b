@param String text
@param String label = "Copy link"
<button type="button" data-copy="${text}" hidden>${label}</button>
