local head, count
for i = 1, 3000 do head = {key = i % 7, next = head} end
for _ = 1, 7000 do
  count = 0
  local node = head
  while node do
    if node.key < 3 then count = count + 1 end
    node = node.next
  end
end
print(count)
