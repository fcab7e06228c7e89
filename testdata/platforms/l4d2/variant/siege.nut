MutationState <- { waves = 3 }
