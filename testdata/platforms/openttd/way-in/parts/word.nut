word <- "hello"
