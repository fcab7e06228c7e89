// expect note: before never-loaded.nut was loaded
print("too late")
