local total = 0
local function outer(limit)
  local sum = 0
  local function middle(step)
    local function inner(k)
      sum = sum + k + step
      if sum > limit then
        sum = sum - limit
        total = total + 1
      end
    end
    for k = 1, 1000 do inner(k) end
  end
  for step = 1, 100 do middle(step) end
end
for round = 1, 80 do
  total = 0
  outer(20000 + round)
end
print(total)
