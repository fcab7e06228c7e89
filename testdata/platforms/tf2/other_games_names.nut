GetPlayer() // expect error: the index 'GetPlayer' does not exist
