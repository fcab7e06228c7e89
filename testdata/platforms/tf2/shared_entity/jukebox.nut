songs <- []
function OnPostSpawn() {
  printl(self.GetName() + " has " + songs.len())
}
