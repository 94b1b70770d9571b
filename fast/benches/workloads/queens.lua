local column, rising, falling, count = {}, {}, {}, 0
for i = 1, 18 do column[i], rising[i], falling[i] = true, true, true end
local function place(row)
  for c = 1, 9 do
    if column[c] and rising[row + c] and falling[row - c + 9] then
      if row == 9 then
        count = count + 1
      else
        column[c], rising[row + c], falling[row - c + 9] = false, false, false
        place(row + 1)
        column[c], rising[row + c], falling[row - c + 9] = true, true, true
      end
    end
  end
end
for _ = 1, 90 do place(1) end
print(count)
