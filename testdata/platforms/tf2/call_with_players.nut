// flags: --call Punish
function Punish(victim, attacker, bot, owner) {
  printl(victim.entindex() + " " + attacker.entindex() + " " + bot.entindex()) // expect: 1 2 3
  printl(owner.NoMethodOfAPlayer()) // expect: stand-in
}
