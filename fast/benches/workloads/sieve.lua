local size, flags, count = 8190, {}, 0
for _ = 1, 1200 do
  count = 0
  for i = 1, size do flags[i] = true end
  for i = 2, size do
    if flags[i] then
      count = count + 1
      for k = i + i, size, i do flags[k] = false end
    end
  end
end
print(count)
