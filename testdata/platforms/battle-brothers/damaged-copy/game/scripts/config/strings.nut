::Const.Strings.EntityName <- []
