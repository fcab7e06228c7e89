function Harbour::GetMystery() { return "solved" }
