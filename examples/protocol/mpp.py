#!/usr/bin/env python3
"""All of MPP (docs/machines/mpp.md), speaking the step protocol (docs/protocol.md).

    stackspec check --protocol -- python3 examples/protocol/mpp.py
"""

import functools
import json
import operator
import re
import sys

HELLO = {
    "version": 1,
    "machine": "mpp",
    "choices": {"overflow": ["trap", "wrap"], "division": ["truncate", "floor"], "store-size": "any"},
}
REGISTERS = ("ic", "sp", "fp", "r", "io")
HALF = 2**63
SPACE = " \t\n\v\f\r"

OPERATORS = {
    "ADD": operator.add,
    "SUB": operator.sub,
    "MULT": operator.mul,
    "LESS": operator.lt,
    "EQ": operator.eq,
    "AND": lambda left, right: left != 0 and right != 0,
    "OR": lambda left, right: left != 0 or right != 0,
}


class Trap(Exception):
    """An instruction cannot run. Each instruction makes its checks first, so the state is as it was."""


@functools.lru_cache(maxsize=None)
def parse_term(text):
    """The register, if any, and the number of a term such as `7`, `FP-1` or `<R+2>`."""
    register, number = re.fullmatch(r"<?(FP|R)?([-+]?\d+)?>?", text).groups()
    return register, int(number or 0)


class Machine:
    def __init__(self, load):
        self.choices = load["choices"]
        self.size = self.choices["store-size"]
        self.code = [tuple(each["text"].replace(",", "").split()) for each in load["instructions"]]
        self.status, self.trap, self.steps, self.output, self.consumed = "running", None, 0, "", 0
        self.ic, self.sp, self.fp, self.r, self.io = 1, 0, 0, 0, 0
        self.stack = {}
        if load["state"] is None:
            wanted = int(load["directives"][0].split()[1]) if load["directives"] else None
            self.attempt(self.start, load["input"], wanted)
        else:
            self.ic, self.sp, self.fp, self.r, self.io = (load["state"][name] for name in REGISTERS)
            self.stack = {int(address): cell for address, cell in load["state"]["stack"].items()}

    def attempt(self, action, *arguments):
        try:
            action(*arguments)
        except Trap as trap:
            self.status, self.trap = "trapped", str(trap)

    def start(self, text, wanted):
        """Reads the in/out values: as many as are wanted, or else all."""
        values, at = [], 0
        while len(values) != wanted:
            at = re.compile(f"[{SPACE}]*").match(text, at).end()
            if at == len(text):
                if wanted is None:
                    break
                raise Trap("end-of-input")
            number = re.compile(r"[-+]?[0-9]+").match(text, at)
            if not number:
                raise Trap("bad-input")
            values.append(int(number.group()))
            if not -HALF <= values[-1] < HALF:
                raise Trap("overflow")
            self.pointer(-len(values))
            at = number.end()
        self.stack = {-j: value for j, value in enumerate(values, 1)}
        self.sp, self.io, self.consumed = -len(values), len(values), at

    # The checks. Each gives a value or traps, and changes nothing.

    def pointer(self, sp):
        if abs(sp) > self.size:
            raise Trap("store-overflow" if sp < 0 else "stack-underflow")
        return sp

    def address(self, address):
        if not -self.size <= address < self.size:
            raise Trap("bad-address")
        return address

    def target(self, address):
        if not 0 <= address <= len(self.code):
            raise Trap("bad-jump")
        return address

    def top(self, depth=0):
        if self.sp + depth >= self.size:
            raise Trap("stack-underflow")
        return self.stack.get(self.sp + depth, 0)

    def word(self, exact):
        if not -HALF <= exact < HALF and self.choices["overflow"] == "trap":
            raise Trap("overflow")
        return (exact + HALF) % (2 * HALF) - HALF

    def term(self, text):
        register, number = parse_term(text)
        return {"FP": self.fp, "R": self.r, None: 0}[register] + number

    def operand(self, text):
        if text.startswith("<"):
            return self.stack.get(self.address(self.term(text)), 0)
        return self.word(self.term(text))

    def divide(self, left, right):
        if right == 0:
            raise Trap("divide-by-zero")
        truncate = self.choices["division"] == "truncate" and (left < 0) != (right < 0)
        return -(-left // right) if truncate else left // right

    def execute(self, instruction, following):
        """Carries out one instruction, and gives the address of the next."""
        match instruction:
            case ("PUSH" | "LIT", operand):
                sp = self.pointer(self.sp - 1)
                self.stack[sp], self.sp = self.operand(operand), sp
            case ("POP", "FP"):
                self.fp, self.sp = self.top(), self.sp + 1
            case ("POP", cell):
                value = self.top()
                self.stack[self.address(self.term(cell))], self.sp = value, self.sp + 1
            case ("SUB", "SP", count):
                self.sp = self.pointer(self.sp - int(count))
            case ("LOAD", "FP", "SP"):
                self.fp = self.sp
            case ("LOAD", "SP", "FP"):
                self.sp = self.pointer(self.fp)
            case ("LOAD", "R", operand):
                self.r = self.operand(operand)
            case ("CALL", address):
                sp, target = self.pointer(self.sp - 1), self.target(int(address))
                self.stack[sp], self.sp = following, sp
                return target
            case ("RET", count):
                target = self.target(self.top())
                self.sp = self.pointer(self.sp + int(count) + 1)
                return target
            case ("JMP", address):
                return self.target(int(address))
            case ("JPFALSE", address):
                target = self.target(int(address)) if self.top() == 0 else following
                self.sp += 1
                return target
            case ("NOT",):
                self.stack[self.sp] = int(self.top() == 0)
            case (name,):
                compute = self.divide if name == "DIV" else OPERATORS[name]
                self.stack[self.sp + 1] = self.word(compute(self.top(1), self.top()))
                self.sp += 1
        return following

    def step(self):
        if not 1 <= self.ic <= len(self.code):
            raise Trap("bad-jump")
        self.ic = self.execute(self.code[self.ic - 1], self.ic + 1)
        self.steps += 1
        if self.ic == 0:
            self.status = "halted"
            self.output = "".join(f"{self.stack.get(-j, 0)}\n" for j in range(1, self.io + 1))

    def run(self, count):
        last = self.steps + count
        while self.status == "running" and self.steps < last:
            self.step()

    def reply(self):
        state = {name: getattr(self, name) for name in REGISTERS} | {"stack": self.stack}
        return {name: getattr(self, name) for name in ("status", "trap", "steps", "output", "consumed")} | {"state": state}


def main():
    for line in sys.stdin:
        request = json.loads(line)
        match request["type"]:
            case "hello":
                reply = HELLO
            case "load":
                machine = Machine(request)
                reply = machine.reply()
            case "step":
                machine.attempt(machine.run, request["count"])
                reply = machine.reply()
        print(json.dumps(reply), flush=True)


if __name__ == "__main__":
    main()
