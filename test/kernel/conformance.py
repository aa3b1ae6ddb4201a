"""Jupyter's own checks of the kernel protocol. protocol.test.ts runs them."""

import unittest

import jupyter_kernel_test


class Conformance(jupyter_kernel_test.KernelTests):
    kernel_name = "tslab"
    language_name = "typescript"
    file_extension = ".ts"
    code_hello_world = 'console.log("hello, world")'
    code_stderr = 'console.error("oops")'
    code_generate_error = 'throw new Error("oops")'
    code_inspect_sample = "Math"
    code_execute_result = ({"code": "6 * 7", "result": "42"},)
    code_display_data = (
        {"code": 'import { say } from "climate-lab"; say("hi")', "mime": "text/html"},
    )
    completion_samples = ({"text": "parseFlo", "matches": {"parseFloat"}},)
    complete_code_samples = ("1", "const x = 1;")
    incomplete_code_samples = ("function f() {", "[1, 2")
    invalid_code_samples = ("const = ;",)
    code_clear_output = "console.clear()"
    code_history_pattern = "6 *"
    supported_history_operations = ("tail", "range", "search")

    @classmethod
    def setUpClass(cls) -> None:
        super().setUpClass()
        # Each check waits only 15 s, which a busy machine may need for the kernel's warming up.
        cls.kc.inspect("Math", reply=True, timeout=100)


if __name__ == "__main__":
    unittest.main(verbosity=2)
