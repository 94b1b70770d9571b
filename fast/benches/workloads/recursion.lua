local function fib(n)
  if n < 2 then return n end
  return fib(n - 1) + fib(n - 2)
end
local result
for _ = 1, 80 do result = fib(23) end
print(result)
