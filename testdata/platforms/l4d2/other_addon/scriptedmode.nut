throw "this is for the scripts in its own folder"
