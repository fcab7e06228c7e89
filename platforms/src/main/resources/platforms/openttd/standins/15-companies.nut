// There is one company: the AI's own, or the player's for a game script to watch.

const LOAN_STEP = 10000
const NO_TILE = -1

local Company = game.api("Company")
local companies = game.Pool()

companies.add({
  name = "Unnamed", president = "A. Squirrel", gender = Company.GENDER_MALE, cash = 100000, loan = 100000,
  maxLoan = game.settings["difficulty.max_loan"], headquarters = NO_TILE, renews = true, renewMonths = 6, renewMoney = 100000,
})

local acting = game.scopes(game.isAi ? 0 : Company.COMPANY_INVALID)

// The company that the script acts for; null for a game script outside a GSCompanyMode.
game.company <- @() companies.find(acting.innermost().value)
game.findCompany <- @(id) id == Company.COMPANY_SELF ? game.company() : companies.find(id)

// An owner for what the script builds. What a game script builds by itself is no company's.
game.builder <- @() acting.innermost().value

// A game script sees what all companies own, until it acts as one.
game.maySee <- @(thing) game.builder() == Company.COMPANY_INVALID || thing.owner == game.builder()

game.implement("CompanyMode", {
  new = @(id) acting.open(this, companies.find(id) == null ? Company.COMPANY_INVALID : id),
  IsValid = @() game.company() != null,
  IsDeity = @() game.company() == null,
})

game.implementFor("Company", game.findCompany, -1, {
  ResolveCompanyID = @(company) company.id,
  GetBankBalance = @(company) company.cash,
  GetPresidentGender = @(company) company.gender,
  GetCompanyHQ = @(company) company.headquarters,
  GetAutoRenewMonths = @(company) company.renewMonths,
  GetAutoRenewMoney = @(company) company.renewMoney,
  GetQuarterlyCompanyValue = @(company, quarter) game.max(1, company.cash - company.loan),
  GetQuarterlyIncome = @(company, quarter) 0,
  GetQuarterlyExpenses = @(company, quarter) 0,
  GetQuarterlyCargoDelivered = @(company, quarter) 0,
  GetQuarterlyPerformanceRating = @(company, quarter) quarter == Company.CURRENT_QUARTER ? -1 : 0,
})
game.implementFor("Company", game.findCompany, null, {
  GetName = @(company) company.name,
  GetPresidentName = @(company) company.president,
})
game.implementFor("Company", game.findCompany, false, {
  IsMine = @(company) company == game.company(),
  GetAutoRenewStatus = @(company) company.renews,
  ChangeBankBalance = @(company, delta, kind, tile) game.command(0, @() company.cash += delta),
  SetMaxLoanAmountForCompany = game.setter("maxLoan"),
  ResetMaxLoanAmountForCompany = @(company) game.setter("maxLoan")(company, game.settings["difficulty.max_loan"]),
})

local function setLoan(company, loan) {
  if (loan < 0 || loan > company.maxLoan || loan % LOAN_STEP != 0) return game.fail()
  if (company.loan - loan > company.cash) return game.fail("ERR_NOT_ENOUGH_CASH")
  return loan == company.loan || game.command(0, function() {
    company.cash += loan - company.loan
    company.loan = loan
  })
}

local own = @(body) function(value) {
  return game.company() == null ? game.fail("ERR_PRECONDITION_INVALID_COMPANY") : body(game.company(), value)
}

game.implement("Company", {
  SetName = own(@(company, name) game.rename(company, name, companies)),
  SetPresidentName = own(game.setter("president")),
  SetPresidentGender = own(game.setter("gender")),
  SetAutoRenewStatus = own(game.setter("renews")),
  SetAutoRenewMonths = own(game.setter("renewMonths")),
  SetAutoRenewMoney = own(game.setter("renewMoney")),
  BuildCompanyHQ = own(@(company, tile) game.buildArea(tile, 2, 2, 100, function() {
    company.headquarters = tile
    return { kind = "object" }
  })),
  SetLoanAmount = own(setLoan),
  SetMinimumLoanAmount = own(@(company, least) setLoan(company, (least + LOAN_STEP - 1) / LOAN_STEP * LOAN_STEP)),
  GetLoanAmount = @() game.company() == null ? -1 : game.company().loan,
  GetMaxLoanAmount = @() game.company() == null ? game.settings["difficulty.max_loan"] : game.company().maxLoan,
  GetLoanInterval = @() LOAN_STEP,
})
game.accept("Company", ["SetPrimaryLiveryColour", "SetSecondaryLiveryColour"])
game.answer("Infrastructure", {
  GetRailPieceCount = 0, GetRoadPieceCount = 0, GetInfrastructurePieceCount = 0,
  GetMonthlyRailCosts = 0, GetMonthlyRoadCosts = 0, GetMonthlyInfrastructureCosts = 0,
})

const LONGEST_NAME = 31

// Names are short, and unique among things of a kind.
game.rename <- function(thing, text, pool) {
  local name = game.textOf(text)
  if (name == null || name == "") return game.fail()
  if (name.len() > LONGEST_NAME) return game.fail("ERR_PRECONDITION_STRING_TOO_LONG")
  if (pool.where(@(other) other != thing && other.name == name).len() > 0) return game.fail("ERR_NAME_IS_NOT_UNIQUE")
  return game.command(0, @() thing.name = name)
}
