import mongoose from 'mongoose';

export const Order = mongoose.model(
  'Order',
  new mongoose.Schema({ status: String, total: Number, customer: { name: String }, tags: [String] }),
);

/** The text of an ObjectId. */
export const hex = (n) => `507f1f77bcf86cd7994390${String(n).padStart(2, '0')}`;
