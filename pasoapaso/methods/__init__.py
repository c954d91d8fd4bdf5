"""The methods: each turns an analysed exercise into a typed record of its steps and results."""
