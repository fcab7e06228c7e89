name <- "device"
hardware.pin1.configure(DIGITAL_OUT, 0)

@include "handlers.nut"
