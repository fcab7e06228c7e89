::Acorn <- { Mod = ::Hooks.register("mod_acorn", "1.0.0", "Acorn"), Price = 0 }
::Acorn.Mod.queue(">mod_early", @() ::Acorn.Price *= 2)
::Hooks.register("mod_early", "1.0.0", "Early").queue(@() ::Acorn.Price = 5)
