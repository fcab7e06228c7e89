fe.load_module("badge")
margin <- 8
fe.do_nut("parts/header.nut")
