local n, a, b, c = 40, {}, {}, {}
for i = 1, n do
  a[i], b[i], c[i] = {}, {}, {}
  for j = 1, n do
    a[i][j] = i - j
    b[i][j] = (i + j) // 4
  end
end
for _ = 1, 300 do
  for i = 1, n do
    for j = 1, n do
      local sum = 0
      for k = 1, n do sum = sum + a[i][k] * b[k][j] end
      c[i][j] = sum
    end
  end
end
print(c[7][33])
