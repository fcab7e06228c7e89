class Sample extends GSController {
  function Start() {
    local company = GSEventCompanyNew.Convert(GSEventController.GetNextEvent()).GetCompanyID()
    local goal = GSGoal.New(company, GSText(GSText.STR_GROW, 0), GSGoal.GT_TOWN, 0)
    print(GSGoal.IsValidGoal(goal) + " " + GSGoal.IsValidGoal(goal + 1)) // expect: true false
    print(GSSign.GetName(GSSign.BuildSign(GSTown.GetLocation(0), GSText(GSText.STR_SIGN)))) // expect: STR_SIGN
    {
      local mode = GSCompanyMode(company)
      print(GSCompany.GetLoanAmount()) // expect: 100000
    }
    print(GSCompanyMode.IsDeity()) // expect: true
  }
}
