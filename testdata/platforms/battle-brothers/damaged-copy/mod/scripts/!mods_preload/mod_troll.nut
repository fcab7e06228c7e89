::logInfo("" + (::Const.Strings.EntityName.len() > ::Const.EntityType.Zombie)) // expect: true
// expect note: global.nut doesn't compile, so that copy's configuration is left out
