SUFFIX <- "_button"
function OnPostSpawn() {
  printl(self.GetName().slice(self.GetName().find(SUFFIX))) // expect: _button
  printl(ResponseCriteria.GetValue(self, "incombat").tointeger()) // expect: 0
}
