"""The oldest platform on which every binary in a folder runs, as a wheel's tag."""

import json
from importlib import resources


def platform_tag(folder, system, machine):
    """`system` and `machine` are named as by sys.platform and platform.machine()."""
    if system == "win32":
        return f"win_{machine.lower()}"
    if system == "darwin":
        return macos_tag(binaries(folder, b"\xcf\xfa\xed\xfe", b"\xca\xfe\xba\xbe"), machine)
    return linux_tag(binaries(folder, b"\x7fELF"), machine)


def binaries(folder, *magic_numbers):
    def is_binary(file):
        with file.open("rb") as stream:
            return stream.read(4) in magic_numbers

    return [file for file in folder.rglob("*") if file.is_file() and is_binary(file)]


def linux_tag(files, machine):
    """By auditwheel's table. Its own analysis cannot tell that the JVM and JNA load our libraries by their paths."""
    own = {file.name for file in files}
    needs = [(library, version) for file in files for library, version in elf_needs(file) if library not in own]
    policies = json.loads(resources.files("auditwheel.policy").joinpath("manylinux-policy.json").read_text())
    for policy in sorted(policies, key=lambda policy: -policy["priority"]):
        if machine in policy["symbol_versions"] and all(offers(policy, machine, *need) for need in needs):
            return f"{policy['name']}_{machine}"
    return f"linux_{machine}"


def offers(policy, machine, library, version):
    if library not in policy["lib_whitelist"] and not library.startswith("ld-linux"):
        return False
    family, _, number = version.partition("_")
    return not version or number in policy["symbol_versions"][machine].get(family, ())


def elf_needs(file):
    """Each library that the file needs, alone and with each version of its symbols, such as GLIBC_2.34."""
    from elftools.elf.elffile import ELFFile

    with file.open("rb") as stream:
        elf = ELFFile(stream)
        for section in elf.iter_sections("SHT_DYNAMIC"):
            yield from ((tag.needed, "") for tag in section.iter_tags("DT_NEEDED"))
        for section in elf.iter_sections("SHT_GNU_verneed"):
            for library, versions in section.iter_versions():
                yield from ((library.name, version.name) for version in versions)


def macos_tag(files, machine):
    from macholib import mach_o
    from macholib.MachO import MachO

    fields = {mach_o.LC_BUILD_VERSION: "minos", mach_o.LC_VERSION_MIN_MACOSX: "version"}
    needed = max(
        getattr(command, fields[load.cmd])
        for file in files
        for header in MachO(str(file), allow_unknown_load_commands=True).headers
        for load, command, _ in header.commands
        if load.cmd in fields
    )
    major, minor = needed >> 16, needed >> 8 & 0xFF
    if major > 10 and minor:  # From macOS 11 on, pip knows only whole versions.
        major, minor = major + 1, 0
    return f"macosx_{major}_{minor}_{machine}"
