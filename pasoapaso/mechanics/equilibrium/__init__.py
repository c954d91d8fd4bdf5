"""Forces in balance: resultants, held nodes, reactions and the steps that close a plane solution."""
