local function gcd(a, b)
  while a ~= b do
    if a > b then a = a - b else b = b - a end
  end
  return a
end
local count
for _ = 1, 16 do
  count = 0
  for a = 1, 200 do
    for b = 1, 200 do
      if gcd(a, b) == 1 then count = count + 1 end
    end
  end
end
print(count)
