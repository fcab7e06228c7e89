::Const.Nuts <- { Weight = 2 }
