secret <- 1
