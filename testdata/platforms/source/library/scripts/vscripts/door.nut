speed <- 3
IncludeScript("parts/hinge")
function OnPostSpawn() {
  printl(Greetings.To(self.GetName()))
}
