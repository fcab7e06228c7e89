songs.append("anthem") // expect: jukebox has 1
// expect note: from the table of jukebox.nut
