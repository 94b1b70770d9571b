local size, items, seed = 2000, {}, 1
local function quicksort(low, high)
  local i, j, pivot = low, high, items[(low + high) // 2]
  repeat
    while items[i] < pivot do i = i + 1 end
    while pivot < items[j] do j = j - 1 end
    if i <= j then
      items[i], items[j] = items[j], items[i]
      i, j = i + 1, j - 1
    end
  until i > j
  if low < j then quicksort(low, j) end
  if i < high then quicksort(i, high) end
end
for _ = 1, 400 do
  for i = 1, size do
    seed = (seed * 12 + 7) % 2707
    items[i] = seed
  end
  quicksort(1, size)
end
print(items[100] + items[1000] + items[1900])
