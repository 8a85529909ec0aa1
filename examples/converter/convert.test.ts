import { convert } from './convert';
import { checkConverter } from './converter-checks';

checkConverter(convert);
