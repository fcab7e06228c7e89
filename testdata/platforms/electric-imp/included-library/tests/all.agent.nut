server.log("among the tests")
@include "../Lock.agent.lib.nut"
