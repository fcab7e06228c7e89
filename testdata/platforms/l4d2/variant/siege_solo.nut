IncludeScript("siege")
