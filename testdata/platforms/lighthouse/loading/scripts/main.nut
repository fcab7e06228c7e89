greeting <- "hello"
Use("LIB\\Lamp")
Use("nowhere")
