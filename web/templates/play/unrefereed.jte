<%-- Goes wherever a result is shown that is not in the paper. --%>
The exact worst case and the guarantees of Longest delay and Block are this project's own; no person has refereed them. @template.parts.help("proofs", "The proofs")
