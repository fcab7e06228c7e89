IncludeScript("shared/maths") // expect note: name its folder under "includePaths"
printl(Maths.Distance(1, 2) > 0) // expect: true
try {
  IncludeScript("optional_part")
} catch (error) {
  printl("absent") // expect: absent
}
EntFireByHandle(Entities.First(), "Use")
