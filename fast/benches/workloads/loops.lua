local count = 0
for _ = 1, 25 do
  for a = 1, 100 do
    for b = 1, 100 do
      for c = 1, 100 do
        if a * a + b * b == c * c then count = count + 1 end
      end
    end
  end
end
print(count)
