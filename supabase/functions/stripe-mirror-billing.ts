// This file's name is how stripe-mirror knows the deployed function for its own.
import '../../functions/stripe-billing/index.ts'
