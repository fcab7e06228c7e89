::Prices <- {}
::PriceOf <- @(item) Prices[item]
