- name: Start
- name: Overview
  href: ../README.md
- name: Tutorial
  href: tutorial.md
- name: Installing
  href: installing.md
- name: Samples
  href: ../samples/README.md
- name: Glossary
  href: glossary.md
- name: Recipes
- name: Coming from Stim
  href: from-stim.md
- name: Coming from Qiskit
  href: from-qiskit.md
- name: Randomized benchmarking
  href: benchmarking.md
- name: Circuits for a device
  href: devices.md
- name: From check matrices to error rates
  href: from-checks.md
- name: Keeping builds fast
  href: pinning.md
- name: Declare and prove
- name: Declarations
  href: declarations.md
- name: Contracts
  href: contracts.md
- name: Composition
  href: composition.md
- name: Diagnostics
  href: diagnostics.md
- name: Find circuits
- name: Synthesis
  href: synthesis.md
- name: Coupling and depth
  href: hardware.md
- name: Syndrome rounds
  href: rounds.md
- name: Faults and noise
- name: Fault distance
  href: faults.md
- name: Fault tolerance
  href: fault-tolerance.md
- name: Noise
  href: noise.md
- name: Decoders
  href: decoding.md
- name: Studies
  href: studies.md
- name: Files
- name: Files and formats
  href: files.md
- name: OpenQASM
  href: openqasm.md
- name: Output formats
  href: output.md
- name: The command
  href: tool.md
- name: At run time
- name: Paulis, operators and circuits
  href: runtime.md
- name: States
  href: states.md
- name: Simulation
  href: simulation.md
- name: Conventions
  href: conventions.md
- name: The paper
  href: paper.md
- name: Figures
- name: Gate counts
  href: gate-counts.md
- name: Performance
  href: performance.md
- name: Work on CliffordGen
- name: Contributing
  href: ../CONTRIBUTING.md
- name: Architecture
  href: architecture.md
- name: How the search works
  href: search.md
- name: How the proofs and samplers work
  href: methods.md
- name: Constant data
  href: constant-data.md
- name: Changelog
  href: ../CHANGELOG.md
