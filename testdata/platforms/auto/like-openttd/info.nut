class AIInfoPanel {}
