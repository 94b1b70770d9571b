local size, next, count = 2706, {}, 0
for i = 1, size do next[i] = i * 2 % (size + 1) end
for _ = 1, 7000 do
  local node = 1
  count = 0
  repeat
    if node < 1000 then count = count + 1 end
    node = next[node]
  until node == 1
end
print(count)
