IncludeScript("tool")
function (
